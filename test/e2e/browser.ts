import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

// Tests and benchmarks both run from the project's root.
const root = process.cwd();
const read = (path: string) => readFileSync(join(root, path), 'utf8');

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
];

function installedBrowser() {
  const { CHROME_PATH, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROME_PATH) {
    if (existsSync(CHROME_PATH)) return CHROME_PATH;
    throw new Error(`CHROME_PATH names ${CHROME_PATH}, which does not exist.`);
  }
  const onPath = PATH.split(delimiter).flatMap((folder) =>
    COMMANDS.map((command) => join(folder, command)),
  );
  const onMac = ['/Applications', join(homedir(), 'Applications')].flatMap(
    (folder) =>
      ['Google Chrome', 'Chromium'].map((app) =>
        join(folder, `${app}.app/Contents/MacOS/${app}`),
      ),
  );
  const onWindows = [
    PROGRAMFILES,
    process.env['PROGRAMFILES(X86)'],
    LOCALAPPDATA,
  ]
    .filter((folder) => folder !== undefined)
    .map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe'));
  return [...onPath, ...onMac, ...onWindows].find((path) => existsSync(path));
}

/**
 * The package unpacks into the temporary folder with no lock, so two test files
 * could run half a binary. This unpacks it aside and renames it into place.
 */
function packagedBrowser() {
  if (process.platform !== 'linux') {
    throw new Error(
      'Browser tests need Chrome or Chromium. Install one or set CHROME_PATH.',
    );
  }
  const { version } = JSON.parse(
    read('node_modules/@sparticuz/chromium/package.json'),
  );
  const cache = join(root, 'node_modules/.cache');
  const folder = join(cache, `chromium-${version}`);
  if (!existsSync(folder)) unpack(cache, folder);
  // Its own libraries and fonts let it run in a bare container.
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: [join(folder, 'al2023/lib'), process.env.LD_LIBRARY_PATH]
      .filter(Boolean)
      .join(delimiter),
    FONTCONFIG_FILE: join(folder, 'fonts.conf'),
  };
  return { executablePath: join(folder, 'chromium'), env };
}

function unpack(cache: string, folder: string) {
  mkdirSync(cache, { recursive: true });
  const aside = mkdtempSync(join(cache, 'unpacking-'));
  const script = `import('@sparticuz/chromium').then((it) => it.default.executablePath())`;
  // The package unpacks its shared libraries only when it believes it is on Lambda.
  const env = {
    ...process.env,
    TMPDIR: aside,
    AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x',
  };
  execFileSync(process.execPath, ['-e', script], { cwd: root, env });
  writeFileSync(
    join(aside, 'fonts.conf'),
    `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="relative">font-cache</cachedir>
</fontconfig>`,
  );
  try {
    renameSync(aside, folder);
  } catch (error) {
    rmSync(aside, { recursive: true });
    if (!existsSync(folder)) throw error;
  }
}

/** Starts a headless browser, or throws: browser tests are never skipped. */
export function launchBrowser(): Promise<Browser> {
  const executablePath = installedBrowser();
  return chromium.launch({
    ...(executablePath ? { executablePath } : packagedBrowser()),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-domain-reliability',
      '--no-pings',
      '--disable-gpu',
    ],
  });
}
