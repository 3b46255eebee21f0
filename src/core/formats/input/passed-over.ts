import { baseName } from '../../model/data/file-paths';

const TOOL_FILE =
  /^(package(-lock)?\.json|[jt]sconfig.*\.json|pnpm-.*\.yaml|lockstep\.config\.json|\.(?!tokens\b).*)$/;

/**
 * Why a file is not searched for tokens, if it is not. The path is relative to
 * the input's own folder, which may itself be hidden or installed.
 */
export function reasonToPassOver(path: string): string | undefined {
  const folders = path.split('/').slice(0, -1);
  if (folders.includes('node_modules')) return 'In node_modules';
  if (folders.some((name) => /^(\.(?!\.$)|__MACOSX$)/.test(name))) {
    return 'In a hidden folder';
  }
  return TOOL_FILE.test(baseName(path)) ? 'Not a token file' : undefined;
}
