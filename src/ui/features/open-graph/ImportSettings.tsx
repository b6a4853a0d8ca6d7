import type { ReactElement } from 'react';
import type { ReadSettings } from '../../../formats/read/read-options.ts';
import type { FilePreview } from '../../../workers/browser/file-worker.ts';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { Select } from '../../kit/Select.tsx';

type Options = readonly (readonly [string, string])[];

const separators: Options = [
  [',', 'Comma'],
  [';', 'Semicolon'],
  ['\t', 'Tab'],
  [' ', 'Spaces'],
  ['|', 'Bar'],
  ['::', '::'],
  ...[...':!$&*/=@^_~'].map((character) => [character, character] as const),
];
const separatorWords: Readonly<Record<string, string>> = { '\t': 'tab', ' ': 'space' };
const encodings: Options = [
  ['', 'Detect'],
  ...'UTF-8 UTF-16LE UTF-16BE Windows-1250 Windows-1251 Windows-1252 Windows-1253 Windows-1254 Windows-1255 Windows-1256 ISO-8859-2 KOI8-R Macintosh Shift_JIS EUC-JP EUC-KR GB18030 Big5'
    .split(' ')
    .map((name) => [name.toLowerCase(), name] as const),
];
/** Other columns come out of another format or separator. */
const noColumns = { source: undefined, target: undefined, weight: undefined };

interface Props {
  readonly preview: FilePreview;
  readonly settings: ReadSettings;
  onChange(changes: ReadSettings): void;
}

/** What the user chose shows at once. Anything else shows what was detected. */
function Columns({ preview, settings, onChange }: Props): ReactElement {
  const { columns, isTable } = preview;
  const options: Options = columns.map((name, place) => [isTable ? String(place + 1) : name, name]);
  const shown = (role: 'source' | 'target' | 'weight'): string | undefined =>
    [settings[role], options[preview[role] ?? -1]?.[0]].find(
      (value) => value === 'none' || options.some(([option]) => option === value),
    );
  const end = (role: 'source' | 'target', other: 'source' | 'target', label: string): ReactElement => (
    <Select
      className="stacked-field"
      label={label}
      value={shown(role) ?? ''}
      options={shown(role) ? options : [['', 'Choose'], ...options]}
      onChange={(value) =>
        onChange({
          [role]: value,
          [other]: shown(other) === value ? shown(role) : shown(other),
          ...(shown('weight') === value && { weight: 'none' }),
        })
      }
    />
  );
  return (
    <>
      {isTable && end('source', 'target', 'Source')}
      {isTable && end('target', 'source', 'Target')}
      <Select
        className="stacked-field"
        label="Weight"
        value={shown('weight') ?? 'none'}
        options={[['none', 'None'], ...options.slice(isTable ? 0 : 2)]}
        onChange={(weight) => onChange({ weight: !isTable && weight === 'weight' ? undefined : weight })}
      />
    </>
  );
}

export function ImportSettings(props: Props): ReactElement {
  const { preview, settings, onChange } = props;
  const { format, formats, separator, isTable, columns } = preview;
  const detected = settings.format ? undefined : formats.find(([name]) => name === format)?.[1];
  const hasEdges = columns.length > 0 && format !== 'vertices' && format !== 'matrix';
  const isText = format !== 'parquet' && format !== 'xlsx';
  const check = (
    name: 'header' | 'directed' | 'twoMode' | 'joinSimilarIds' | 'skipBadLines',
    label: string,
    found: boolean,
  ): ReactElement => (
    <Checkbox checked={settings[name] ?? found} onChange={(checked) => onChange({ [name]: checked })}>
      {label}
    </Checkbox>
  );
  return (
    <>
      <div className="import-settings">
        <Select
          className="stacked-field"
          label="Format"
          value={settings.format ?? ''}
          options={[['', detected ? `${detected} (detected)` : 'Detect'], ...formats]}
          onChange={(name) => onChange({ ...noColumns, separator: undefined, format: name || undefined })}
        />
        {(separator !== undefined || settings.separator) && (
          <Select
            className="stacked-field"
            label="Separator"
            value={
              separators.find(([option]) => (separatorWords[option] ?? option) === settings.separator)?.[0] ??
              separator ??
              ','
            }
            options={separators}
            onChange={(chosen) => onChange({ ...noColumns, separator: separatorWords[chosen] ?? chosen })}
          />
        )}
        {isText && (
          <Select
            className="stacked-field"
            label="Encoding"
            value={settings.encoding ?? ''}
            options={encodings}
            onChange={(encoding) => onChange({ encoding: encoding || undefined })}
          />
        )}
        {hasEdges && <Columns {...props} />}
        {isTable && hasEdges && (
          <label className="stacked-field">
            Missing value
            <input
              type="text"
              size={6}
              value={settings.missing ?? ''}
              onChange={({ target }) => onChange({ missing: target.value || undefined })}
            />
          </label>
        )}
      </div>
      <div className="import-checks">
        {isTable && hasEdges && check('header', 'Header row', preview.header)}
        {check('directed', 'Directed', preview.directed)}
        {(isTable || preview.twoMode || settings.twoMode !== undefined) &&
          check('twoMode', 'Two kinds of vertex', preview.twoMode)}
        {check('joinSimilarIds', 'Join similar ids', false)}
        {check('skipBadLines', 'Skip bad lines', false)}
      </div>
    </>
  );
}
