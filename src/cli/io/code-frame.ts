import type { Finding } from '../../core/model/findings/finding';
import { decodeText } from '../../core/formats/input/decode-text';
import { unpacked } from '../../core/formats/input/unzip';
import type { InputFile } from '../../core/formats/input/input-file';

const WIDTH = 100;

/** Shows the lines around a finding's place, with a mark under its column. */
export function codeFrames(
  input: readonly InputFile[],
): (finding: Finding) => string | undefined {
  const files = unpacked(input);
  const linesOf = new Map<string, string[]>();

  return ({ file, line, column = 1 }) => {
    const bytes = files.find(
      ({ path }) => path.normalize('NFC') === file,
    )?.bytes;
    if (!bytes || file === undefined || line === undefined) return undefined;
    const lines = linesOf.get(file) ?? decodeText(bytes).split(/\r\n?|\n/);
    linesOf.set(file, lines);

    // A minified file is one long line, so only the part around the column is shown.
    const from = column > WIDTH ? column - WIDTH / 2 : 0;
    const digits = String(line + 1).length;
    const frame: string[] = [];
    for (const number of [line - 1, line, line + 1]) {
      const text = lines[number - 1]
        ?.slice(from, from + WIDTH)
        .replaceAll('\t', ' ');
      if (text === undefined) continue;
      frame.push(
        `${number === line ? '>' : ' '} ${String(number).padStart(digits)} | ${text}`.trimEnd(),
      );
      if (number === line)
        frame.push(
          `  ${' '.repeat(digits)} | ${' '.repeat(column - 1 - from)}^`,
        );
    }
    return `${frame.join('\n')}\n`;
  };
}
