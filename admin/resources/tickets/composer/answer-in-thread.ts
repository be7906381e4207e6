import { useEffect, useEffectEvent } from 'react';

interface Parent {
  id: string;
  isInternal: boolean;
}

const channel = new EventTarget();

/** Asks the composer to start an answer to this message. */
export function answerInThread(parent: Parent): void {
  channel.dispatchEvent(new CustomEvent('answer', { detail: parent }));
}

export function useAnswerInThread(start: (parent: Parent) => void): void {
  const onAnswer = useEffectEvent(start);
  useEffect(() => {
    const listener = (event: Event) => onAnswer((event as CustomEvent<Parent>).detail);
    channel.addEventListener('answer', listener);
    return () => channel.removeEventListener('answer', listener);
  }, []);
}
