export { default } from '../../playground/plugin/index.ts';
