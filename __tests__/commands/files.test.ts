import { testCases } from '../support/compare';

for (const name of ['file-tests', 'cd', 'mkdir', 'rm', 'cp', 'mv', 'ln', 'ls', 'find']) testCases(name);
