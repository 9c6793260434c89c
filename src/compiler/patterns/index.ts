export { globToRegex } from './glob';
export { type PosixSyntax, posixToRegex } from './posix';
