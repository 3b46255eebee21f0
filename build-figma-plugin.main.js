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
    // Figma's developer VM has no `globalThis`, where zod keeps its settings.
    // The bundle gets an empty one in every VM, so that it runs alike in all.
    banner: { js: '(function(globalThis){' },
    footer: { js: '})({});' },
    // The neutral platform has no default entry fields, so packages would not resolve.
    mainFields: ['module', 'main'],
  };
}
