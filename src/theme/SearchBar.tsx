export { default } from '../search/Box.tsx';
