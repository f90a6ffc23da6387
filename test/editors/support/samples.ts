export const lines = (...all: string[]) => `${all.join('\n')}\n`;

/** A class whose one method has this body, given without its two levels of indent. */
export const inMethod = (...body: string[]) =>
  lines('class A {', '    void f() {', ...body.map((line) => `        ${line}`), '    }', '}');

const STEPS = { 'two spaces': '  ', 'four spaces': '    ', tabs: '\t' };

/** Nine of them make a file of 50 lines out of one of 5. */
const method = (n: number) => [`→int get${n}(int a) {`, `→→int b = a + ${n};`, '→→return b;', '→}', ''];

/**
 * Files that a new user may open first. `file` takes the body of the last method, in which `→` is one level of
 * indent. With one line there, the file has `length` lines.
 */
export const FIRST_FILES = [5, 50].flatMap((length) =>
  Object.entries(STEPS).map(([indent, step]) => {
    const above = Array.from({ length: (length - 5) / 5 }, (_, n) => method(n)).flat();
    const file = (...body: string[]) =>
      lines('class A {', ...above, '→void f() {', ...body.map((line) => `→→${line}`), '→}', '}').replaceAll('→', step);
    return { length, indent, file };
  }),
);

/** A class with most kinds of line in it, as it should end up. */
export const WHOLE_CLASS = `package shop;

import java.util.*;

/**
 * A basket.
 *
 * @since 2
 */
public class Basket<T extends Item>
        implements Iterable<T> {
    private static final int[] SIZES = {
        1, 2,
        3
    };
    private final List<T> items = new ArrayList<>();

    @Override
    public int total(int base,
            boolean gross) throws IOException {
        String note = """
{a=1;
""";
        int sum = 0;
        for (int i = 0; i < items.size(); i++) {
            if (gross && i > 0)
                sum += items.get(i).price();
            else if (i == 0) {
                continue;
            } else {
                sum -= 1;
            }
        }
        switch (base) {
            case 1:
                sum++;
                break;
            default:
                sum--;
        }
        try {
            items.stream()
                    .filter(x -> x.ok())
                    .forEach(x -> {
                        log("a:b;é" + x);
                    });
        } catch (Exception e) {
            throw new IOException(
                    note, e
            );
        }
        return sum > 0
                ? sum
                : -sum;
    }
}`;

/**
 * The keys for that class: no indent, no stars in comments, and no blanks beside the commonest signs. `clearLine`
 * takes back the indent of a new line in a text block, on which editors differ.
 */
export const keysForClass = (clearLine = '') =>
  WHOLE_CLASS.replace(/^ *(\* ?)?/gm, '')
    .replace(/ ?([=+&]+|[-<>]=|->|[({},]) ?/g, '$1')
    .replace(/"""\n(.*)\n/, `"""\n${clearLine}$1\n${clearLine}`);
