import './index.css';

const heading = document.createElement('h1');
heading.textContent = 'No notes yet';
document.getElementById('root').append(heading);
