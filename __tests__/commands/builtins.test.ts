import { expectSameAsBash, testCases } from '../support/compare';

testCases('read');

test("read leaves the rest of the process's own standard input", () =>
  expectSameAsBash('read -r a; read -t 5 b; echo "$b$a"; cat', { input: '1\n2\n3\n', fresh: true }));
