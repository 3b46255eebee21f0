import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';

const PROGRAM = process.env.GITEA ?? 'gitea';
const NOBODY = 65_534;

export const ADMIN = { name: 'colleague', password: 'only-for-this-test' };

function settings(folder: string, port: number, url: string) {
  return `WORK_PATH = ${folder}
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = ${url}/
DISABLE_SSH = true
OFFLINE_MODE = true
[database]
DB_TYPE = sqlite3
SQLITE_JOURNAL_MODE = WAL
[security]
INSTALL_LOCK = true
[cors]
ENABLED = true
[actions]
ENABLED = false
[cron.update_checker]
ENABLED = false
[log]
LEVEL = Warn
`;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((done) => server.close(done));
  return port;
}

/** A new Gitea on the loopback, with one admin. */
export async function startGitea() {
  const folder = mkdtempSync(join(tmpdir(), 'lockstep-gitea-'));
  const port = await freePort();
  const url = `http://localhost:${port}`;
  const config = join(folder, 'app.ini');
  writeFileSync(config, settings(folder, port, url));
  // Gitea refuses to run as root.
  const user =
    process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user)
    for (const path of [folder, config]) chownSync(path, NOBODY, NOBODY);
  const options = {
    ...user,
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folder, GITEA_WORK_DIR: folder },
  };

  function run(command: string) {
    const args = ['--config', config, ...command.split(' ')];
    const { error, status, stdout, stderr } = spawnSync(PROGRAM, args, options);
    if (status === 0) return;
    rmSync(folder, { recursive: true });
    throw new Error(
      error
        ? `Cannot run ${PROGRAM} (${error.message}). Install Gitea, and put it on PATH or its path in GITEA. See docs/hosts.md.`
        : `gitea ${command} failed:\n${stdout}${stderr}`,
    );
  }
  run('migrate');
  run(
    `admin user create --admin --username ${ADMIN.name} --password ${ADMIN.password} --email colleague@example.invalid --must-change-password=false`,
  );

  const server = spawn(PROGRAM, ['--config', config, 'web'], {
    ...options,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const ended = once(server, 'exit');
  const kill = () => server.kill('SIGKILL');
  process.once('exit', kill);
  async function stop() {
    kill();
    await ended;
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  try {
    await vi.waitUntil(
      () =>
        fetch(`${url}/api/v1/version`).then(
          ({ ok }) => ok,
          () => false,
        ),
      { timeout: 60_000, interval: 200 },
    );
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, stop };
}
