export { default } from '../../playground/Editor.tsx';
