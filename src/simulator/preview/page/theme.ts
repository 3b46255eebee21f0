import themeCss from '@create-figma-plugin/ui/css/theme.css';

export type Theme = 'figma-light' | 'figma-dark';

/** Figma's colour variables. Figma puts the theme's class on the root itself. */
export const THEME_CSS = themeCss.replaceAll(':root .', ':root.');
