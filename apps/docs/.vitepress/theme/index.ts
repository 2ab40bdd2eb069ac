import './style.css';
import '../../src/playground/controls/controls.css';

export { default } from 'vitepress/theme';
