import { testCases } from '../support/compare';

testCases('everyday');
testCases('utilities');
