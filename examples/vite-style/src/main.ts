import './style.css';
import { countClicks } from './counter.ts';

countClicks(document.querySelector('#counter') as HTMLButtonElement);
