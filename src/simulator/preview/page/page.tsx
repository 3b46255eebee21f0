import { render } from 'preact';
import { App } from './app';
import { PAGE_CSS } from './page-css';
import { THEME_CSS } from './theme';

const style = document.createElement('style');
style.textContent = THEME_CSS + PAGE_CSS;
document.head.append(style);
render(<App />, document.body.appendChild(document.createElement('div')));
