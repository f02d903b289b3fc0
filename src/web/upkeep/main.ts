import { h, render } from 'preact';
import '../configurator/styles/index.css';
import { App } from './app.js';
import './upkeep.css';
import './review/review.css';

render(h(App, null), document.getElementById('app') ?? document.body);
