import { h, render } from 'preact';
import { App } from './app.js';
import './styles/index.css';

render(h(App, null), document.getElementById('app') ?? document.body);
