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
  const option = (
    value: boolean,
    word: string,
    outcome: string,
  ): JSX.Element => (
    <div class={styles.answer}>
      <Button
        secondary={answer !== value}
        pressed={answer === value}
        onClick={() => choose(setting('answers', [key], value))}
      >
        {word}
      </Button>
      <span class={(answer ?? false) === value ? undefined : 'quiet'}>
        {outcome}
      </span>
    </div>
  );
  const answered = answer ? 'Answered yes' : 'Answered no';
  return (
    <div role="group" aria-label={text}>
      <Banner
        tone={answer === undefined ? 'warning' : 'info'}
        title={answer === undefined ? 'A question' : answered}
        actions={
          <div class={styles.answers}>
            {option(true, 'Yes', ifYes)}
            {option(
              false,
              'No',
              answer === undefined
                ? `${ifNo} This holds until you answer.`
                : ifNo,
            )}
          </div>
        }
      >
        {text}
      </Banner>
    </div>
  );
}
