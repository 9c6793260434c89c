import { testCases } from '../support/compare';

testCases('variables');
testCases('arithmetic');
testCases('control');
