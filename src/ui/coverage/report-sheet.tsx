import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Audit } from '../../core/audit/coverage/audit';
import { coverageReport } from '../../core/audit/coverage/coverage-report';
import { reportMarkdown } from '../../core/audit/coverage/report-markdown';
import type { LayerScan } from '../../core/figma/file/layer';
import { Button } from '../controls/button';
import { Select } from '../controls/select';
import { Sheet } from '../layout/sheet';
import { copyText } from '../output/copy-text';
import { downloadFiles } from '../output/download-files';
import { TextView } from '../output/text-view';

const FORMATS = [
  { value: 'coverage.md', text: 'Markdown' },
  { value: 'coverage.json', text: 'JSON' },
] as const;

interface Props {
  audit: Audit;
  scan?: LayerScan;
  onClose(): void;
}

export function ReportSheet({ audit, scan, onClose }: Props): JSX.Element {
  const [path, setPath] = useState<string>(FORMATS[0].value);
  const [outcome, setOutcome] = useState('');
  const file = useMemo(() => {
    const report = coverageReport(audit, scan);
    const text = path.endsWith('.md')
      ? reportMarkdown(report)
      : `${JSON.stringify(report, null, 2)}\n`;
    return { path, text };
  }, [audit, scan, path]);

  const copy = (): void =>
    setOutcome(
      copyText(file.text) ? 'Copied' : 'Not copied. Download it instead.',
    );
  const download = (): void =>
    setOutcome(`Sent ${downloadFiles([file], path)} to your downloads`);
  return (
    <Sheet
      title="Coverage report"
      onClose={onClose}
      footer={
        <>
          <p role="status">{outcome}</p>
          <Button secondary onClick={copy}>
            Copy
          </Button>
          <Button onClick={download}>Download</Button>
        </>
      }
    >
      <Select
        label="Report format"
        options={FORMATS}
        value={path}
        onChange={(next) => {
          setPath(next);
          setOutcome('');
        }}
      />
      {!scan && <p class="quiet">Scan layers first to have them included.</p>}
      <TextView key={path} label={`Text of ${path}`} text={file.text} />
    </Sheet>
  );
}
