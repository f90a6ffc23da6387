/*
 * Common Java, some of it untidy. The build has it formatted to see which functions a start needs.
 */
package sample;

import static java.util.Objects.requireNonNull;

import java.util.*;
import java.util.function.Function;

/** A {@link Map} of counts. */
public final class Sample<K extends Comparable<? super K>> extends Base implements Iterable<K>,
        Cloneable {
    private static final int[] SIZES = {
        1,  2,  4,
        8, 16, 0x20,
    };
    private final Map<K, Integer> counts = new HashMap<>();
    private char   mark  = 'x'; // shown first
    private String title = "a\tb";

    enum Order { UP, DOWN }

    Sample(String title) {
        this.title=requireNonNull(title);
    }

      /**
       * Adds the keys.
       *
       * @param keys may be empty
       */
    @SuppressWarnings("unchecked")
    public <T extends K> long add(Order order,
                                  T... keys) throws IllegalStateException {
        long total = 0;
        for (int i = 0; i < keys.length; i++) total += counts.merge((K) keys[i], 1, Integer::sum);
        if(total > SIZES[2] && !counts.isEmpty()
                || title == null) {
          total >>= 1;
        } else if (title instanceof String text) { total = text.length(); }
        else {
            // Nothing to scale.
        }
        switch (order) {
            case UP:
                return total < 0
                    ? -total
                    : total;
            default:
                break;
        }
        try (var lock = lock()) {
            do { total--; mark++; } while (total % 2 != 0);
        } catch (RuntimeException | Error e) {
            throw new IllegalStateException("Could not add " +
                title, e);
        } finally {
            notifyAll();
        }
        return total;
    }

    @Override
    public Iterator<K> iterator() {
        Function<K, K> same =
            new Function<>() {
                public K apply(K key) { return key; }
            };
        return counts.keySet().stream()
            .filter(key -> {
                return counts.get(key) > 0;
            })
            .map(same).iterator();
    }
}
