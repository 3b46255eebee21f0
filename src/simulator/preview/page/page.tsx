import { render } from 'preact';
import { interCss } from '../inter-font';
import { App } from './app';
import { PAGE_CSS } from './page-css';
import { THEME_CSS } from './theme';

const style = document.createElement('style');
style.textContent = interCss(location.origin) + THEME_CSS + PAGE_CSS;
document.head.append(style);
render(<App />, document.body.appendChild(document.createElement('div')));
