import { counted } from './summary.ts';
import styles from './Workbench.module.css';

interface Props {
  texts: string[];
  current: string;
  onPick(text: string): void;
}

/** Saved texts that the reader can bring back, each named by a line that the editor lacks. */
export function EarlierCode({ texts, current, onPick }: Props) {
  if (texts.length === 0) return null;
  const present = new Set(current.split('\n'));
  return (
    <details className={styles.earlier}>
      <summary>Earlier code ({texts.length})</summary>
      {texts.map((text) => {
        const lines = text.trim().split('\n');
        const telling = lines.find((line) => line.trim() && !present.has(line)) ?? lines[0];
        return (
          <button key={text} type="button" className="text-button" onClick={() => onPick(text)}>
            Restore {counted(lines.length, 'line')}: <samp>{telling.slice(0, 100)}</samp>
          </button>
        );
      })}
    </details>
  );
}
