// The makers' answers among a duty's values, which hold them as `confirmed.0.model` and so on.

const KEY = /^confirmed\.(\d+)\.(.+)$/;

/** The answers, as a list of blocks. */
export function answersIn(values) {
  const answers = [];
  for (const [key, value] of Object.entries(values)) {
    const [, position, name] = key.match(KEY) ?? [];
    if (name) (answers[position] ??= {})[name] = value;
  }
  return answers.filter(Boolean);
}

/** The values, with these answers in place of their own. */
export function withAnswers(values, answers) {
  const others = Object.entries(values).filter(([key]) => !KEY.test(key) && key !== "confirmed");
  const keyed = answers.flatMap((answer, position) =>
    Object.entries(answer).map(([name, value]) => [`confirmed.${position}.${name}`, value]),
  );
  return Object.fromEntries([...others, ...keyed]);
}
