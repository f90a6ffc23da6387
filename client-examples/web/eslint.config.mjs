// The rules of the repository, whose own run leaves this folder out.
export { default } from '../../eslint.config.mjs';
