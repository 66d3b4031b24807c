/**
 * Named lists of phrases, with `|` between the alternatives. In a phrase, `{name}` stands for one
 * from another list, `{name:plain}` for the same in bare lower-case letters, `#` for any digit and
 * `%` for one that is not 0. Lists named `group/name` are the hints; the rest are their parts.
 */
export type Grammar = Readonly<Record<string, string>>;

/** Every domain is one that RFC 2606 reserves, so no mail or request can reach anyone. */
export const internet: Grammar = {
  "internet/domain": "example.com|example.org|example.net|{names/last_name:plain}.example",
  "internet/email": "{internet/username}@{internet/domain}",
  "internet/username":
    "{names/first_name:plain}.{names/last_name:plain}|{names/first_name:plain}_{names/last_name:plain}|{names/first_name:plain}%#",
};
