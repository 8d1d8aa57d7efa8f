@import java.util.List
@import org.relnavbench.app.report.page.Cell
@import org.relnavbench.app.report.page.Grid
@param Grid grid
<div class="${grid.css()}"><table>
<thead><tr>
@for(int column = 0; column < grid.headings().size(); column++)
    <th class="${grid.alignment(column)}">${grid.headings().get(column)}</th>
@endfor
</tr></thead>
<tbody>
@for(List<Cell> row : grid.rows())
    <tr>
    @for(int column = 0; column < row.size(); column++)
        !{Cell cell = row.get(column);}
        <td class="${grid.alignment(column)} ${cell.tone().css()}">@if(cell.link() != null)<a href="${cell.link()}">${cell.text()}</a>@else${cell.text()}@endif@if(cell.gaugePercent() >= 0)<i class="gauge"><i style="width:${cell.gaugePercent()}%"></i></i>@endif@if(!cell.note().isEmpty()) <small>${cell.note()}</small>@endif</td>
    @endfor
    </tr>
@endfor
</tbody>
</table></div>
