import type { ComponentChildren, JSX } from 'preact';
import { request } from '../../configurator/api/request.js';
import { Button } from '../../configurator/parts/button.js';
import { saveFile } from '../../configurator/parts/save-file.js';
import { ExportJsonDocument, ExportWorkbookDocument } from '../../generated/operations.js';
import { useWork, WorkStatus } from './work.js';

type Format = 'xlsx' | 'json';

async function download(format: Format, number: number | null, signal: AbortSignal): Promise<void> {
  const operation = format === 'xlsx' ? ExportWorkbookDocument : ExportJsonDocument;
  const { content, revision } = await request(operation, { revision: number }, signal);
  const bytes =
    format === 'xlsx' ? Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0)) : content;
  const name = `catalogue-revision-${revision?.number ?? 0}.${format}`;
  saveFile(new Blob([bytes], { type: 'application/octet-stream' }), name);
}

interface Props {
  /** Null for the one in force. */
  readonly revision: number | null;
  /** Further buttons, which come first. */
  readonly children?: ComponentChildren;
}

export function Downloads({ revision, children }: Props): JSX.Element {
  const work = useWork();
  const button = (format: Format, text: string, label?: string): JSX.Element => (
    <Button
      isOff={work.step !== null}
      label={label}
      onPress={() => work.start('Writing the file', (signal) => download(format, revision, signal))}
    >
      {text}
    </Button>
  );
  return (
    <>
      <div class="actions">
        {children}
        {button('xlsx', 'Download the workbook')}
        {button('json', 'JSON', 'Download as JSON')}
      </div>
      <WorkStatus work={work} />
    </>
  );
}
