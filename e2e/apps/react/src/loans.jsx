import { useState } from 'react'
import './loans.css'

export default function Loans() {
  const [isRenewed, setRenewed] = useState(false)
  return (
    <table className="table table-striped">
      <tbody>
        <tr className={'loan loan--' + (isRenewed ? 'renewed' : 'overdue')}>
          <td>Middlemarch</td>
          <td>
            <button className="btn btn-primary" disabled={isRenewed} onClick={() => setRenewed(true)}>
              Renew
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  )
}
