import { expect, it, vi } from 'vitest';
import { Listeners } from '../../server/src/util/listeners.js';

it('calls the others when one throws, and then throws the first error', () => {
  const listeners = new Listeners<number>();
  const last = vi.fn();
  for (const name of ['first', 'second']) {
    listeners.add(() => {
      throw new Error(name);
    });
  }
  listeners.add(last);
  expect(() => listeners.fire(7)).toThrow('first');
  expect(last).toHaveBeenCalledWith(7);
});

it('calls neither a listener that leaves nor one that joins during the event', () => {
  const listeners = new Listeners<void>();
  const other = vi.fn();
  listeners.add(() => {
    leave();
    listeners.add(other);
  });
  const leave = listeners.add(other);
  listeners.fire();
  expect(other).not.toHaveBeenCalled();
});

it('counts each subscription of one function by itself', () => {
  const listeners = new Listeners<void>();
  const listener = vi.fn();
  const leave = listeners.add(listener);
  listeners.add(listener);
  leave();
  leave();
  listeners.fire();
  expect(listener).toHaveBeenCalledOnce();
});
