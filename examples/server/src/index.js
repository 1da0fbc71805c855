import './index.css';

document.querySelector('p').textContent = 'The script has run.';
