export default function configureSandboxBundle(options) {
  // The neutral platform has no default entry fields, so packages would not resolve.
  return { ...options, minify: true, mainFields: ['module', 'main'] };
}
