import '@fontsource-variable/inter/wght.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { playground } from './script-interface';
import './styles/tokens.css';
import './styles/base.css';

window.playground = playground;
mount(App, { target: document.body });
