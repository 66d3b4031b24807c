/**
 * Works out something about each link of a chain, such as one of refs, from the link and the answer
 * for the `next` one. Each link is visited once and without recursion, so a chain may be any length.
 */
export function alongChain<Link, Answer>(
  next: (link: Link) => Link | undefined,
  answerFor: (link: Link, rest: Answer | undefined) => Answer,
): (start: Link) => Answer {
  const answers = new Map<Link | undefined, Answer>();
  return (start) => {
    const unanswered: Link[] = [];
    let end: Link | undefined = start;
    for (; end !== undefined && !answers.has(end); end = next(end)) unanswered.push(end);
    let answer = answers.get(end);
    for (const link of unanswered.reverse()) {
      answer = answerFor(link, answer);
      answers.set(link, answer);
    }
    return answer as Answer;
  };
}
