declare module '@create-figma-plugin/ui/css/theme.css' {
  const text: string;
  export default text;
}
