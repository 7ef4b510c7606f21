import { CircleCheck, CircleX, X } from 'lucide-react';
import { useEffect } from 'react';
import { attempt, dismiss, useNotices, type Notice } from '../store/notices.ts';
import { Button, IconButton } from '../ui/button.tsx';

const SUCCESS_SHOWN_MS = 10_000;

export function Notices() {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" aria-live="polite">
      {notices.map((notice) => (
        <NoticeCard key={notice.id} {...notice} />
      ))}
    </div>
  );
}

function NoticeCard({ id, tone, message, action }: Notice) {
  useEffect(() => {
    if (tone === 'error') return;
    const timer = setTimeout(() => dismiss(id), SUCCESS_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [id, tone]);
  return (
    <div className="notice" role={tone === 'error' ? 'alert' : 'status'} data-tone={tone}>
      {tone === 'error' ? <CircleX /> : <CircleCheck />}
      <p>{message}</p>
      {action && (
        <Button
          onClick={() => {
            dismiss(id);
            attempt(() => action.run());
          }}
        >
          {action.label}
        </Button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={() => dismiss(id)} />
    </div>
  );
}
