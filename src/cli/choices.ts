import { Option } from 'commander';
import { UsageError } from './errors.ts';

/** An option that takes one of `names`, in any case and with `_` for `-`. Any other is a `UsageError`. */
export function choiceOption(flags: string, description: string, names: string[]): Option {
  const option = new Option(flags, description).choices(names);
  return option.argParser((text) => {
    const name = text.trim().toLowerCase().replaceAll('_', '-');
    if (names.includes(name)) return name;
    throw new UsageError(
      `${option.long}: expected one of ${names.join(', ')}, got ${JSON.stringify(text)}`,
    );
  });
}
