import { Fragment, type JSX } from 'preact';

/** A variable's name, which wraps after a slash rather than inside a word. */
export function VariableName({ name }: { name: string }): JSX.Element {
  return (
    <>
      {name.split(/(?<=\/)/).map((segment, index) => (
        <Fragment key={index}>
          {index > 0 && <wbr />}
          {segment}
        </Fragment>
      ))}
    </>
  );
}
