// A menu in package.json would name each command after its source file.
export default function addMenu(manifest) {
  return {
    ...manifest,
    menu: [
      { name: 'Open Lockstep', command: 'open' },
      { name: 'Run self-check', command: 'self-check' },
    ],
  };
}
