import 'bootstrap/dist/css/bootstrap.css'

export { default } from 'vitepress/theme-without-fonts'
