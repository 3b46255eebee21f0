export default function configureSandboxBundle(options) {
  return {
    ...options,
    minify: true,
    // The default entry uses `require`, which wraps every module: 6 kB more.
    stdin: {
      ...options.stdin,
      contents: "import main from './src/main/main.ts'; main();",
    },
    format: 'iife',
    // The neutral platform has no default entry fields, so packages would not resolve.
    mainFields: ['module', 'main'],
  };
}
