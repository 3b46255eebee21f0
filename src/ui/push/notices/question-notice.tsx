import type { JSX } from 'preact';
import type { Question } from '../../../core/sync/ownership/question';
import { Button } from '../../controls/button';
import { Banner } from '../../feedback/banner';
import { setting, type Choose } from '../review/choose';
import styles from './question-notice.module.css';

interface Props {
  question: Question;
  choose: Choose;
}

/** A doubt, with what each answer does. The preview below already follows the answer, or no. */
export function QuestionNotice({ question, choose }: Props): JSX.Element {
  const { key, text, ifYes, ifNo, answer } = question;
  const option = (value: boolean, word: string): JSX.Element => (
    <Button
      secondary={answer !== value}
      pressed={answer === value}
      onClick={() => choose(setting('answers', [key], value))}
    >
      {word}
    </Button>
  );
  const answered = answer ? 'Answered yes' : 'Answered no';
  return (
    <div role="group" aria-label={text}>
      <Banner
        tone={answer === undefined ? 'warning' : 'info'}
        title={answer === undefined ? 'A question' : answered}
        below={
          // The buttons come first, so that long outcomes push neither out of view.
          <div class={styles.answers}>
            <div class={styles.buttons}>
              {option(true, 'Yes')}
              {option(false, 'No')}
            </div>
            <p>
              <strong>Yes:</strong> {ifYes}
            </p>
            <p>
              <strong>No:</strong> {ifNo}
              {answer === undefined && ' This holds until you answer.'}
            </p>
          </div>
        }
      >
        {text}
      </Banner>
    </div>
  );
}
