import { expect, test } from "vitest";
import { format } from "./format.js";

test.each([
  ["a  1\n\n\n__END__\nb\n", "a 1\n\n__END__\nb\n"],
  ["a  1\n__END__\nb\n", "a 1\n__END__\nb\n"],
  ["\n\n__END__\nb\n", "__END__\nb\n"],
  ["\n", ""],
])("the code before the data in %j becomes %j", (input, output) => {
  expect(format(input)).toBe(output);
});
