export default function configurePanelBundle(options) {
  return {
    ...options,
    minify: true,
    jsx: 'automatic',
    jsxImportSource: 'preact',
    target: ['chrome110', 'firefox115', 'safari16.4'],
  };
}
