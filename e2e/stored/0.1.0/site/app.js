window.buy = () => document.querySelector('button').classList.add('bought')
window.refund = () => document.querySelector('button').classList.add('refunded')
