import '@fontsource-variable/inter/wght.css';
import './ui/tokens.css';
import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { start } from './actions/start.ts';
import { App } from './shell/app.tsx';
import { attempt } from './store/notices.ts';

createRoot(document.getElementById('root')!).render(<App />);
attempt(start);
