import TabItem from '@theme/TabItem';
import Languages from '../components/Languages.tsx';
import { draftKey } from './drafts.ts';
import { LANGUAGE_NAMES, type Language } from './language.ts';
import { useSharedCode } from './share/useSharedCode.ts';
import { Workbench } from './Workbench.tsx';
import styles from './OwnOrShared.module.css';

/** The reader's own code in each language or, apart from it, the code of a share link. */
export default function OwnOrShared({ starters }: { starters: Record<Language, string> }) {
  const { shared, error, close } = useSharedCode();

  if (shared) {
    const { language, code } = shared;
    const draft = `shared.${language}.${draftKey(code)}`;
    return (
      <div data-playground="shared">
        <div className={styles.banner}>
          <span>
            This {LANGUAGE_NAMES[language]} came from a link. It runs only when you press Run.
          </span>
          <button type="button" className="text-button" onClick={close}>
            Back to my code
          </button>
        </div>
        <div className={styles.frame}>
          <Workbench key={draft} language={language} original={code} draft={draft} />
        </div>
      </div>
    );
  }

  return (
    <div data-playground="own">
      {error && (
        <div className={styles.error} role="alert">
          {error} Your own code is below, as you left it.
        </div>
      )}
      <Languages>
        {(['ts', 'python'] as const).map((language) => (
          <TabItem key={language} value={LANGUAGE_NAMES[language].toLowerCase()}>
            <div className={styles.frame}>
              <Workbench
                language={language}
                original={starters[language]}
                draft={`own.${language}`}
                own
              />
            </div>
          </TabItem>
        ))}
      </Languages>
    </div>
  );
}
