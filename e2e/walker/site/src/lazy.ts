import { html } from 'unladen/walker'
import styles from './lazy.module.css'

export const lazy = html`<p class="${styles.lazy}">Lazy</p>`
