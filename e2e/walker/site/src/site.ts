import './views.ts'

export { site as default } from './tree.ts'
