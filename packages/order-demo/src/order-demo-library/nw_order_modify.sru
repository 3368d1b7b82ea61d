$PBExportHeader$nw_order_modify.sru
$PBExportComments$The logic of the window that changes an order
forward
global type nw_order_modify from nw_order_edit
end type
end forward

global type nw_order_modify from nw_order_edit
end type
global nw_order_modify nw_order_modify

forward prototypes
public function long of_open (string as_custno, string as_orderno, ref datastore ads_order, ref datastore ads_items)
public function long of_max_line (string as_orderno)
end prototypes

public function long of_open (string as_custno, string as_orderno, ref datastore ads_order, ref datastore ads_items);ads_order = f_store("d_order")
ads_items = f_store("d_orderitem_list")
if ads_items.Retrieve(as_custno, as_orderno) < 0 then return -1
return ads_order.Retrieve(as_custno, as_orderno)
end function

public function long of_max_line (string as_orderno);long ll_line

select max(flineid) into :ll_line from t_orders_items where forderno = :as_orderno;
if IsNull(ll_line) then return 0
return ll_line
end function

on nw_order_modify.create
call super::create
end on

on nw_order_modify.destroy
call super::destroy
end on
